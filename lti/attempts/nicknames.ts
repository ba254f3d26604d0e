import { Random } from '@playleaf/core/random';

/** Stars and constellations read the same in many languages, and none can be turned into a taunt. */
const NAMES =
  `Altair Andromeda Antares Aquila Arcturus Atlas Auriga Bellatrix Canopus Capella Carina
  Cassiopeia Castor Corvus Cygnus Deneb Dorado Draco Electra Gemini Hydra Lynx Lyra Maia Mira Mizar
  Orion Pegasus Perseus Phoenix Polaris Pollux Procyon Regulus Rigel Sirius Spica Vega Vela Volans`.split(
    /\s+/,
  );

/** Stays the same for a learner throughout a course, and says nothing of who they are. */
export function nickname(courseId: string, learnerId: string): string {
  const random = new Random(`${courseId} ${learnerId}`);
  return `${random.pick(NAMES)} ${random.int(100, 399)}`;
}
