import { GAP_MARKER } from '@playleaf/questions/model';
import { splitMaths, type Stretch } from '@playleaf/questions/rich/maths';
import temml from 'temml';

/** LaTeX that cannot be read is shown as typed, which is better than nothing. */
function formula(tex: string, displayMode: boolean): Node {
  const holder = Object.assign(document.createElement('span'), {
    className: 'formula',
    dir: 'ltr',
  });
  try {
    temml.render(tex, holder, { displayMode, throwOnError: true, maxSize: [20, 300] });
    return holder;
  } catch {
    return Object.assign(document.createElement('code'), { textContent: tex });
  }
}

function nodesOf({ source, tex, display = false }: Stretch): (Node | string)[] {
  if (tex === undefined) {
    const lines = source.split('\u2028');
    return lines.flatMap((line, at) => (at > 0 ? [document.createElement('br'), line] : [line]));
  }
  // A gap inside a formula cuts it in two.
  const pieces = tex.replaceAll('\u2028', ' ').split(GAP_MARKER);
  return pieces.map((piece, at) =>
    at % 2 ? `[[${piece}]]` : formula(piece, display && pieces.length === 1),
  );
}

/** Editors put line breaks into long formulas, so text and breaks are read as one run. */
function runsIn(parent: ParentNode): ChildNode[][] {
  const runs: ChildNode[][] = [[]];
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.TEXT_NODE || node.nodeName === 'BR') runs.at(-1)!.push(node);
    else runs.push([]);
  }
  return runs;
}

/** Turns the LaTeX in some content into MathML, except in code. */
export function renderFormulas(parent: ParentNode): void {
  for (const child of parent.children) {
    if (!child.matches('code, pre, math')) renderFormulas(child);
  }
  for (const run of runsIn(parent)) {
    const stretches = splitMaths(run.map((node) => node.nodeValue ?? '\u2028').join(''));
    if (stretches.every(({ tex }) => tex === undefined)) continue;
    run[0]!.before(...stretches.flatMap(nodesOf));
    for (const node of run) node.remove();
  }
}
