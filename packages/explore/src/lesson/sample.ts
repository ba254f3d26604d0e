/** For a tag with neither lesson nor questions. It teaches what the sample questions ask. */
export const SAMPLE_LESSON = `## Sample lesson: look up

**Mars** is called the Red Planet because its dust is full of rust.

Our own sky is air: about 78% **nitrogen** and 21% oxygen. In a storm you see the lightning
before you hear the thunder, because **light is far faster than sound**.

## Far places

The **Pacific** is the largest ocean, larger than all the land put together. On one side of it lies
Japan, with its capital **Tokyo**, and on the other Peru, with its capital **Lima**.

In Africa, **Nairobi** is the capital of Kenya, and the pyramids of Giza stand in **Egypt**.

A desert is a place with very little rain or snow. That makes **Antarctica** the largest of all.

## Creatures and words

**Mammals** feed their young on milk. Dolphins and bats do. Penguins are birds, and sharks are fish.

Wind cannot really whisper. When writers let a thing do what only people do, that is
**personification**.

## Handy numbers

- "Hex" means six, so a **hexagon** has six sides.
- To take **25% off** a price, take away a quarter of it.
- Two tossed coins can land in **four** equally likely ways. Only one of them shows no head.
`;
