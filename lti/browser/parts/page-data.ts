/** What the server put in the page for its script. */
export function pageData<T>(): T | undefined {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="playleaf-page"]');
  return meta ? (JSON.parse(meta.content) as T) : undefined;
}

/** Replaces the page's waiting message. */
export function show(...content: Node[]): void {
  document.querySelector('main')!.replaceChildren(...content);
}

export function showProblem(error: unknown): void {
  const sentence = document.createElement('p');
  sentence.role = 'alert';
  sentence.textContent = error instanceof Error ? error.message : String(error);
  show(sentence);
}
