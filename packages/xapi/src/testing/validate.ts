import validation from '@learninglocker/xapi-validation';

// The package is CommonJS, and runners differ in how they unwrap its default export.
const validate = validation.default ?? validation;

/** What an independent validator finds wrong with statements. Empty if they are valid. */
export function faultsIn(statements) {
  return statements.flatMap((statement) =>
    validate(statement).map(
      (warning) =>
        `${statement.verb?.id}: ${warning.constructor.name} at ${warning.path.join('.')}`,
    ),
  );
}

export const verbOf = (statement) => statement.verb.id.split('/').at(-1);
