// The part of <play-xapi> that pages without one never fetch.
import { ProblemError, type Problem } from '@playleaf/core/problem';
import { launchDestination, readDestination, type Destination } from '@playleaf/xapi/destination';
import { StatementQueue } from '@playleaf/xapi/queue';
import { html, type TemplateResult } from 'lit';
import { problemText } from '../problems/text.ts';
import type { XapiAttributes } from './element.ts';

export interface Connection {
  identity?: Pick<Destination, 'actor' | 'registration' | 'activityIri'>;
  /** Absent where there is no store. The games then play as plain practice. */
  queue?: StatementQueue;
  notice?: TemplateResult;
}

/** A launch from an allowed origin comes before the tag's own store. */
function destinationOf(attributes: XapiAttributes): Destination | undefined {
  const origins = attributes['launch-origins'];
  const launched = origins ? launchDestination(location.href, origins) : undefined;
  if (launched || (origins && !attributes.endpoint)) return launched;
  return readDestination(
    { ...attributes, activityId: attributes['activity-id'] },
    document.baseURI,
  );
}

export function connect(
  attributes: XapiAttributes,
  locale: string,
  onProblem: (problem: Problem) => void,
): Connection {
  try {
    const destination = destinationOf(attributes);
    if (!destination) return {};
    const { endpoint, auth, ...identity } = destination;
    const owner = JSON.stringify(identity.actor);
    return { identity, queue: new StatementQueue({ endpoint, auth, owner, onProblem }) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { code, message, place } = error;
    onProblem({ code, message, place });
    return { notice: html`<p part="problem" role="alert">${problemText(error, locale)}</p>` };
  }
}
