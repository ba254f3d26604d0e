/** For ages 11 to 14. Its questions are in banks/solar-system.gift. */
export const SOLAR_SYSTEM = `# The Solar System

## One star

The Sun is a **star**, and holds more than 99% of all the mass in the Solar System. Its **gravity**
keeps eight planets in their orbits. It shines because hydrogen in its core is fused into helium.

Its light takes about **8 minutes** to reach us, so you never see the Sun as it is now.

## Four of rock

The inner planets are small and solid: **Mercury, Venus, Earth** and **Mars**.

Mercury is nearest to the Sun, but **Venus is hottest**. Its thick air of carbon dioxide traps the
heat, and keeps the ground at about 465 °C by day and by night.

## Four giants

Beyond the **asteroid belt** come planets with no surface to stand on.

- **Jupiter** is the largest. Its Great Red Spot is a storm wider than the Earth.
- **Saturn** has the brightest rings, made mostly of ice.
- **Uranus** rolls round the Sun on its side.
- **Neptune** is the farthest, and has the fastest winds.

## Days, years and seasons

A **day** is one spin of a planet, and a **year** is one orbit. The farther out a planet is, the
longer its year: Mercury's lasts 88 of our days, and Neptune's 165 of our years.

Our seasons come from the **tilt** of the Earth's axis, not from its distance. It is summer in
whichever half leans towards the Sun.
`;
