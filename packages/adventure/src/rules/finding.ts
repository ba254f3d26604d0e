/** Each fault that the checker knows, and what it stops: all play, only publishing, or nothing. */
export const FAULTS = {
  'no-title': 'publishing',
  'no-places': 'play',
  'no-events': 'play',
  'no-place-name': 'publishing',
  'no-cast-name': 'publishing',
  'unknown-connection': 'publishing',
  'repeated-code': 'publishing',
  'no-place': 'play',
  'cut-off': 'play',
  'no-person': 'publishing',
  'no-text': 'publishing',
  'no-option-text': 'publishing',
  'few-options': 'play',
  'no-right-answer': 'play',
  'empty-alternative': 'publishing',
  'never-needed': 'nothing',
  'never-given': 'publishing',
  'never-obtainable': 'publishing',
  'never-happens': 'publishing',
  'no-win-ending': 'play',
  'no-way-to-win': 'play',
  stuck: 'publishing',
  'too-many-branches': 'publishing',
} as const;

export type Fault = keyof typeof FAULTS;

/** A field of the adventure, such as `events[2].options[0].text`. */
export type Field = {
  list?: 'events' | 'places' | 'people' | 'items';
  index?: number;
  name: string;
};

export type Finding = {
  fault: Fault;
  field: Field;
  /** Fills the placeholders of the fault's message. */
  values: Record<string, string | number>;
};

export function fieldPath({ list, index, name }: Field): string {
  return list ? `${list}[${index}].${name}` : name;
}

export function stopsPublishing({ fault }: Finding): boolean {
  return FAULTS[fault] !== 'nothing';
}
