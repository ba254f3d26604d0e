import { describe, expect, it } from 'vitest';
import type { StoryGraph } from './graph.ts';
import { applyRule, findMatches, type Rule } from './rewrite.ts';

const graph: StoryGraph = {
  nodes: [
    { id: 0, label: 'start' },
    { id: 1, label: 'task' },
    { id: 2, label: 'task' },
    { id: 3, label: 'win' },
  ],
  edges: [
    { from: 0, to: 1, label: 'token' },
    { from: 1, to: 2, label: 'item' },
    { from: 0, to: 2, label: 'token' },
    { from: 2, to: 3, label: 'token' },
  ],
};
const rule = (left: Rule['left'], right: Rule['right'] = { nodes: {}, edges: {} }) => ({
  name: 'test',
  weight: 1,
  left,
  right,
});
const found = (left: Rule['left']) => findMatches(graph, rule(left)).map(({ nodes }) => nodes);

describe('findMatches', () => {
  it('matches labels, edges and context', () => {
    expect(found({ nodes: { a: { is: ['task'] } }, edges: {} })).toEqual([{ a: 1 }, { a: 2 }]);
    expect(found({ nodes: { a: { is: ['task'], in: 2 } }, edges: {} })).toEqual([{ a: 2 }]);
    expect(found({ nodes: { a: {}, b: {} }, edges: { e: ['a', 'b', 'item'] } })).toEqual([
      { a: 1, b: 2 },
    ]);
  });

  it('never uses one node for two names', () => {
    expect(found({ nodes: { a: { is: ['win'] }, b: { is: ['win'] } }, edges: {} })).toEqual([]);
  });
});

describe('applyRule', () => {
  it('deletes the edges that a deleted node leaves dangling', () => {
    const remove = rule({ nodes: { a: { in: 2 } }, edges: {} });
    const after = applyRule(graph, remove, findMatches(graph, remove)[0]!);
    expect(after.nodes.map(({ id }) => id)).toEqual([0, 1, 3]);
    expect(after.edges).toEqual([{ from: 0, to: 1, label: 'token' }]);
  });

  it('glues new nodes to the kept ones, and leaves the rest alone', () => {
    const insert = rule(
      { nodes: { a: {}, b: {} }, edges: { e: ['a', 'b', 'item'] } },
      {
        nodes: { a: 'quiz', b: 'same', c: 'dialog' },
        edges: { e: ['a', 'c'], f: ['c', 'b', 'token'] },
      },
    );
    const after = applyRule(graph, insert, findMatches(graph, insert)[0]!);
    expect(after.nodes.map(({ label }) => label)).toEqual([
      'start',
      'quiz',
      'task',
      'win',
      'dialog',
    ]);
    expect(after.edges.map(({ from, to, label }) => `${from}>${to} ${label}`)).toEqual([
      '0>1 token',
      '1>4 item',
      '0>2 token',
      '2>3 token',
      '4>2 token',
    ]);
  });
});
