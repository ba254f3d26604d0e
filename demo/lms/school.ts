// What the practice LMS knows. It lives in memory and starts afresh each time.
import { randomUUID } from 'node:crypto';

/** Whose rules and oddities the practice LMS copies. */
export type Manner = 'moodle' | 'canvas';

export interface Person {
  id: string;
  name: string;
  /** An assistant is what Moodle calls a non-editing teacher. */
  role: 'learner' | 'teacher' | 'assistant';
}

export interface Course {
  id: string;
  title: string;
  /** The courses that this one was copied from, nearest first. */
  history: string[];
  people: Person[];
  /** Canvas takes no scores for a concluded course. */
  concluded: boolean;
}

export interface Link {
  id: string;
  courseId: string;
  title: string;
  blurb: string;
  url?: string;
  custom: Record<string, string>;
  /** A link without it has no line item. */
  maxPoints?: number;
  /** Canvas's limit on submissions. */
  submissionsAllowed?: number;
  history: string[];
  /** By person. */
  grades: Map<string, Grade>;
}

export interface Grade {
  points: number | null;
  timestamp: number;
  submissions: number;
}

export interface Tool {
  clientId: string;
  deploymentId: string;
  loginUrl: string;
  launchUrl: string;
  redirectUris: string[];
  jwksUrl: string;
  custom: Record<string, string>;
  scopes: string[];
  sendsNames: boolean;
}

/** Refuses a request in the platform's own way. */
export class Rejection extends Error {
  readonly status: number;
  readonly body: string | object;

  constructor(status: number, body: string | object) {
    super(JSON.stringify(body));
    this.status = status;
    this.body = body;
  }
}

const SAMPLE_PEOPLE: Person[] = [
  { id: 'ada', name: 'Ada Sample', role: 'learner' },
  { id: 'ben', name: 'Ben Sample', role: 'learner' },
  { id: 'cleo', name: 'Cleo Sample', role: 'learner' },
  { id: 'teacher', name: 'Teacher Sample', role: 'teacher' },
];

function found<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Rejection(404, `There is no such ${what}.`);
  return value;
}

export class School {
  readonly manner: Manner;
  readonly courses: Course[] = [];
  readonly links: Link[] = [];
  /** Known once the LMS listens. */
  url = '';
  registered?: Tool;

  constructor(manner: Manner) {
    this.manner = manner;
  }

  get issuer(): string {
    return this.manner === 'canvas' ? 'https://canvas.instructure.com' : this.url;
  }

  get tool(): Tool {
    return found(this.registered, 'tool');
  }

  course(id: string): Course {
    return found(
      this.courses.find((course) => course.id === id),
      'course',
    );
  }

  link(id: string): Link {
    return found(
      this.links.find((link) => link.id === id),
      'activity',
    );
  }

  /** Without an id, the first learner. */
  person({ people }: Course, id = people[0]?.id): Person {
    return found(
      people.find((person) => person.id === id),
      'person in this course',
    );
  }

  linksOf(course: Course): Link[] {
    return this.links.filter(({ courseId }) => courseId === course.id);
  }

  addCourse(title: string, people = SAMPLE_PEOPLE): Course {
    const id = String(this.courses.length + 1);
    const course = { id, title, history: [], people: [...people], concluded: false };
    this.courses.push(course);
    return course;
  }

  addLink(course: Course, details: Partial<Link> & { title: string }): Link {
    const id = this.manner === 'canvas' ? randomUUID() : String(this.links.length + 1);
    const link = {
      blurb: '',
      custom: {},
      history: [],
      ...details,
      id,
      courseId: course.id,
      grades: new Map(),
    };
    this.links.push(link);
    return link;
  }

  /** As in both platforms, the copy's links keep their URLs and custom values, and nothing else is told. */
  copyCourse(original: Course): Course {
    const copy = this.addCourse(`${original.title} (copy)`, original.people);
    copy.history = [original.id, ...original.history];
    for (const link of this.linksOf(original)) {
      this.addLink(copy, { ...link, history: [link.id, ...link.history] });
    }
    return copy;
  }
}
