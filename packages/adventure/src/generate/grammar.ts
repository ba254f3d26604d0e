// The assistant's rules. Each swaps a stretch with one way in and one way out for another such stretch,
// so a story that could be won, with no event out of reach and no way to get stuck, stays so.
import type { Rule } from './rewrite.ts';

const LONE_TASK = { is: ['task'], in: 1, out: 1 } as const;

/** before → task → after */
const TASK_IN_LINE: Rule['left'] = {
  nodes: { before: {}, task: LONE_TASK, after: {} },
  edges: { enter: ['before', 'task'], leave: ['task', 'after'] },
};
const AROUND = { before: 'same', after: 'same' } as const;

/** Rules that make a story longer or give it a choice. Each leaves a lone task for the next. */
export const GROWING: readonly Rule[] = [
  {
    name: 'one more stop',
    weight: 3,
    left: { nodes: { before: {}, after: {} }, edges: { enter: ['before', 'after'] } },
    right: {
      nodes: { ...AROUND, stop: 'task' },
      edges: { enter: ['before', 'stop'], leave: ['stop', 'after', 'token'] },
    },
  },
  {
    name: 'a delivery',
    weight: 4,
    left: TASK_IN_LINE,
    right: {
      nodes: { ...AROUND, sender: 'task', receiver: 'task' },
      edges: {
        enter: ['before', 'sender'],
        parcel: ['sender', 'receiver', 'item'],
        leave: ['receiver', 'after'],
      },
    },
  },
  {
    name: 'two errands in any order',
    weight: 4,
    left: TASK_IN_LINE,
    right: {
      nodes: { ...AROUND, asker: 'dialog', first: 'task', second: 'task', collector: 'dialog' },
      edges: {
        enter: ['before', 'asker'],
        sendFirst: ['asker', 'first', 'token'],
        sendSecond: ['asker', 'second', 'token'],
        bringFirst: ['first', 'collector', 'item'],
        bringSecond: ['second', 'collector', 'item'],
        leave: ['collector', 'after'],
      },
    },
  },
  {
    name: 'a key for later',
    weight: 2,
    left: {
      nodes: {
        giver: { is: ['start', 'task', 'merge'], out: 1 },
        task: LONE_TASK,
        lock: LONE_TASK,
      },
      edges: { enter: ['giver', 'task', 'token'], leave: ['task', 'lock'] },
    },
    right: {
      nodes: { giver: 'same', task: 'same', lock: 'same' },
      edges: { enter: ['giver', 'task'], leave: ['task', 'lock'], key: ['giver', 'lock', 'item'] },
    },
  },
  {
    name: 'branch and rejoin',
    weight: 5,
    left: TASK_IN_LINE,
    right: {
      nodes: { ...AROUND, fork: 'choice', first: 'task', second: 'task', merge: 'merge' },
      edges: {
        enter: ['before', 'fork'],
        pickFirst: ['fork', 'first', 'option'],
        pickSecond: ['fork', 'second', 'option'],
        fromFirst: ['first', 'merge', 'item'],
        fromSecond: ['second', 'merge', 'token'],
        leave: ['merge', 'after'],
      },
    },
  },
  {
    name: 'a dead end',
    weight: 2,
    left: TASK_IN_LINE,
    right: {
      nodes: { ...AROUND, fork: 'choice', task: 'same', trap: 'lose' },
      edges: {
        enter: ['before', 'fork'],
        pickSafe: ['fork', 'task', 'option'],
        pickTrap: ['fork', 'trap', 'option'],
        leave: ['task', 'after'],
      },
    },
  },
  {
    name: 'a second way to the goal',
    weight: 3,
    left: {
      nodes: { before: {}, task: LONE_TASK, goal: { is: ['win'], in: 1 } },
      edges: { enter: ['before', 'task'], leave: ['task', 'goal'] },
    },
    right: {
      nodes: { before: 'same', fork: 'choice', task: 'same', other: 'task', goal: 'same' },
      edges: {
        enter: ['before', 'fork'],
        pickFirst: ['fork', 'task', 'option'],
        pickSecond: ['fork', 'other', 'option'],
        leave: ['task', 'goal'],
        arrive: ['other', 'goal', 'item'],
      },
    },
  },
];

const becomes = (label: 'quiz' | 'dialog'): Rule['right'] => ({
  nodes: { before: 'same', task: label },
  edges: { enter: ['before', 'task'] },
});

/** Rules that decide what each task is. The first always fits, and gives every story a quiz. */
export const SETTLING: readonly [Rule, ...Rule[]] = [
  {
    name: 'a quiz',
    weight: 1,
    left: { nodes: { task: { is: ['task'] } }, edges: {} },
    right: { nodes: { task: 'quiz' }, edges: {} },
  },
  {
    name: 'a rest after a quiz',
    weight: 5,
    left: {
      nodes: { before: { is: ['quiz'] }, task: { is: ['task'] } },
      edges: { enter: ['before', 'task'] },
    },
    right: becomes('dialog'),
  },
  {
    name: 'a quiz after talk',
    weight: 3,
    left: {
      nodes: { before: { is: ['start', 'dialog', 'merge', 'choice'] }, task: { is: ['task'] } },
      edges: { enter: ['before', 'task'] },
    },
    right: becomes('quiz'),
  },
];
