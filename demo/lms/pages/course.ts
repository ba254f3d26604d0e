import { html, type Html } from '../../../lti/pages/html.ts';
import type { Link } from '../school.ts';
import { as, gradeOf, layout, type View } from './layout.ts';

const GAMEPAD = html`<svg
  viewBox="0 0 24 24"
  width="28"
  height="28"
  fill="currentColor"
  aria-hidden="true"
>
  <path
    fill-rule="evenodd"
    d="M7 6h10a6 6 0 0 1 6 6v4a3 3 0 0 1-5.4 1.8L16 16H8l-1.6 1.8A3 3 0 0 1 1 16v-4a6 6 0 0 1 6-6zM6 8.5V10H4.5v2H6v1.5h2V12h1.5v-2H8V8.5zm11 0V10h2V8.5zM14.5 11v1.5h2V11z"
  />
</svg>`;

export function coursePage(view: View): Html {
  const { school, course, person } = view;
  const isLearner = person.role === 'learner';
  const card = (link: Link, index: number): Html =>
    html`<li class="card">
      <span class="badge" style="--hue: ${(150 + index * 47) % 360}">${GAMEPAD}</span>
      <a href="${as(`/links/${link.id}`, person)}">${link.title}</a>
      <p>${link.blurb}</p>
      ${isLearner ? gradeOf(link, person) : html`<span class="grade">${link.grades.size} graded</span>`}
    </li>`;
  const actions = html`<form
    class="actions"
    method="post"
    action="${as(`/courses/${course.id}/copy`, person)}"
  >
    <a class="button" href="${as(`/courses/${course.id}/pick`, person)}">Add a game</a>
    <button>Copy this course</button>
  </form>`;
  const body = html`<div class="row">
      <h1>${course.title}</h1>
      ${!isLearner && actions}
    </div>
    <p class="note">
      This stands in for Moodle or Canvas. Each activity is a real LTI 1.3 launch, and its grade
      comes back to the gradebook.
    </p>
    <ul class="cards">
      ${school.linksOf(course).map(card)}
    </ul>`;
  return layout(view, course.title, body);
}

export function gradebookPage(view: View): Html {
  const { school, course, person } = view;
  const learners =
    person.role === 'learner' ? [person] : course.people.filter(({ role }) => role === 'learner');
  const row = (link: Link): Html =>
    html`<tr>
      <th scope="row"><a href="${as(`/links/${link.id}`, person)}">${link.title}</a></th>
      ${learners.map((learner) => html`<td>${gradeOf(link, learner)}</td>`)}
    </tr>`;
  const body = html`<h1>Gradebook</h1>
    <div class="sheet" role="region" aria-label="Grades" tabindex="0">
      <table>
        <thead>
          <tr>
            <th scope="col">Activity</th>
            ${learners.map(({ name }) => html`<th scope="col">${name}</th>`)}
          </tr>
        </thead>
        <tbody data-live>
          ${school
            .linksOf(course)
            .filter(({ maxPoints }) => maxPoints)
            .map(row)}
        </tbody>
      </table>
    </div>`;
  return layout(view, 'Gradebook', body);
}
