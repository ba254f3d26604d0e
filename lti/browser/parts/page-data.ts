import { asProblem } from '@playleaf/shell/events';
import { inheritedLocale } from '@playleaf/shell/language';
import { inLanguage } from '@playleaf/shell/problems/in-language';

/** What the server put in the page for its script. */
export function pageData<T>(): T | undefined {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="playleaf-page"]');
  return meta ? (JSON.parse(meta.content) as T) : undefined;
}

/** Replaces the page's waiting message. */
export function show(...content: Node[]): void {
  document.querySelector('main')!.replaceChildren(...content);
}

export async function showProblem(error: unknown): Promise<void> {
  const { text, lang } = await inLanguage(asProblem(error), inheritedLocale(document.body));
  const sentence = document.createElement('p');
  sentence.role = 'alert';
  sentence.lang = lang;
  sentence.textContent = text;
  show(sentence);
}
