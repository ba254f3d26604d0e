import { html, Html, type Content } from '../../../lti/pages/html.ts';
import type { Course, Link, Person, School } from '../school.ts';
import { STYLE } from './style.ts';

/** Who is looking at which page. The address says who, so that each tab can be someone else. */
export interface View {
  school: School;
  course: Course;
  person: Person;
  path: string;
}

export function as(path: string, { id }: Person): string {
  return `${path}?as=${encodeURIComponent(id)}`;
}

export function gradeOf({ maxPoints, grades }: Link, { id }: Person): Html {
  const points = grades.get(id)?.points ?? null;
  if (!maxPoints) return html`<span class="grade">Not graded</span>`;
  if (points === null) return html`<span class="grade">No grade yet</span>`;
  return html`<span class="grade given">${Number(points.toFixed(2))} / ${maxPoints}</span>`;
}

/** Whatever is marked `data-live` is read again every two seconds, so a grade shows as it arrives. */
const LIVE = `
  const live = document.querySelector('[data-live]');
  if (live) setInterval(async () => {
    if (document.hidden) return;
    const page = await fetch(location.href).then((reply) => reply.text(), () => '');
    const fresh = new DOMParser().parseFromString(page, 'text/html').querySelector('[data-live]');
    if (fresh && fresh.innerHTML !== live.innerHTML) live.replaceChildren(...fresh.childNodes);
  }, 2000);`;

export function layout({ school, course, person, path }: View, title: string, body: Content): Html {
  const tab = (target: string, name: string): Html =>
    html`<a href="${as(target, person)}" aria-current="${String(path === target)}">${name}</a>`;
  const people = course.people
    .slice(0, 6)
    .map(
      (other) =>
        html`<a href="${as(path, other)}" aria-current="${String(other === person)}"
          >${other.name.split(' ')[0]}</a
        >`,
    );
  const others = school.courses
    .filter((other) => other !== course && other.people.includes(person))
    .slice(0, 4);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Practice LMS</title>
        <link rel="icon" href="data:," />
        ${new Html(`<style>${STYLE}</style><script type="module">${LIVE}</script>`)}
      </head>
      <body>
        <header class="bar">
          <a class="brand" href="${as(`/courses/${course.id}`, person)}">
            <svg viewBox="0 0 24 24" width="26" height="26" fill="#ffc857" aria-hidden="true">
              <path d="M12 3 0 9l12 6 10-5v7h2V9zM5 13.5V17c3 4 11 4 14 0v-3.5L12 17z" />
            </svg>
            Practice LMS
          </a>
          <nav class="people" aria-label="Sample users"><span>View as</span> ${people}</nav>
        </header>
        <main>
          <nav class="tabs" aria-label="Course">
            ${tab(`/courses/${course.id}`, course.title)}
            ${tab(`/courses/${course.id}/grades`, 'Gradebook')}
            ${others.map(({ id, title }) => tab(`/courses/${id}`, title))}
          </nav>
          ${body}
        </main>
      </body>
    </html>`;
}
