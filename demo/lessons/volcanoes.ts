/** For ages 11 to 14. Its questions are in banks/volcanoes.gift. */
export const VOLCANOES = `# Volcanoes

## A cracked shell

The Earth's outer layer, the **crust**, is thinner for its size than the skin of an apple. Beneath
it lies the **mantle**: hot rock that is solid, yet creeps like stiff putty.

The crust and the top of the mantle are broken into **tectonic plates**. They move a few centimetres
a year, about as fast as your fingernails grow.

## Where volcanoes grow

Most volcanoes stand at the edges of plates.

- Where plates **pull apart**, melted rock wells up into the gap. Iceland was made this way.
- Where one plate **sinks under another**, the mantle above it melts. This built the Andes' volcanoes
  and the rest of the **Ring of Fire** round the Pacific Ocean.
- A few stand far from any edge, over a **hot spot** in the mantle. Hawaii is one.

## Inside a volcano

Melted rock is called **magma** while it is underground, and **lava** once it is out.

Magma gathers in a **magma chamber**, rises through a pipe called the **vent**, and leaves by the
bowl at the top, the **crater**. It is driven by gas, as a shaken fizzy drink is when you open it.

## Runny or sticky

| | Shield volcano | Composite volcano |
|---|---|---|
| Lava | Runny | Sticky |
| Slopes | Gentle | Steep |
| Eruptions | Mostly calm | Often explosive |
| Example | Mauna Loa | Mount Fuji |

Gas slips easily out of runny lava. Sticky lava **traps the gas** until the pressure blows it apart.

## Living next door

In the year **79**, Vesuvius buried the Roman town of Pompeii. Its deadliest weapon was not lava but
**pyroclastic flows**: avalanches of hot gas and ash, far too fast to outrun.

So why do millions live near volcanoes? Old ash makes **fertile soil**, hot rock gives **geothermal
energy**, and visitors bring work. Scientists keep watch for small earthquakes, swelling ground and
escaping gas, which warn that magma is on the move.
`;
