/** General questions, as GIFT, for a game that was given none. */
export const SAMPLE_BANK = `$CATEGORY: Science

// [tag:difficulty-1]
Which planet is known as the Red Planet? {
  =Mars
  ~Venus#Venus is wrapped in pale yellow clouds.
  ~Jupiter#Jupiter has a red spot, but is mostly cream and brown.
  ~Mercury#Mercury is grey, like our Moon.
  ####Mars looks red because its dust is full of rust.
}

// [tag:difficulty-2]
Sound travels faster than light. {FALSE
  ####Light is almost a million times faster, so you see lightning before you hear thunder.
}

// [tag:difficulty-3]
Which of these animals are mammals? {
  ~%50%Dolphin
  ~%50%Bat
  ~%-50%Penguin#Penguins are birds.
  ~%-50%Shark#Sharks are fish.
  ####Mammals feed their young on milk, whether they walk, swim or fly.
}

// [tag:difficulty-4]
Which gas makes up most of the air you breathe? {
  ~Oxygen
  ~Carbon dioxide
  =Nitrogen
  ~Hydrogen
  ####Air is about 78% nitrogen and 21% oxygen.
}

$CATEGORY: Maths

// [tag:difficulty-1]
How many sides does a hexagon have? {#6
  ####"Hex" is Greek for six. Think of the cells of a honeycomb.
}

// [tag:difficulty-3]
A jacket costs 80 coins. What does it cost with 25% off? {#
  =60
  =%0%20#That is the discount. Take it away from 80.
  ####A quarter of 80 is 20, and 80 − 20 is 60.
}

// [tag:difficulty-5]
You toss two fair coins. What is the chance of at least one head? {
  ~1 in 2
  ~1 in 4
  ~2 in 3
  =3 in 4
  ####Of four equally likely results, only tails and tails has no head.
}

$CATEGORY: The world

// [tag:difficulty-1]
Which is the largest ocean? {
  ~The Atlantic
  =The Pacific
  ~The Indian
  ~The Arctic
  ####The Pacific is larger than all the land on Earth put together.
}

// [tag:difficulty-2]
Match each country to its capital. {
  =Japan -> Tokyo
  =Kenya -> Nairobi
  =Peru -> Lima
}

// [tag:difficulty-2]
In which country are the pyramids of Giza? {
  =Egypt
  =in Egypt
  ####They were built beside the Nile about 4,500 years ago.
}

// [tag:difficulty-4]
Antarctica is a desert. {TRUE
  ####A desert is a place with very little rain or snow. It does not have to be hot.
}

$CATEGORY: Words

// [tag:difficulty-3]
"The wind whispered through the trees." Which figure of speech is this? {
  =Personification
  ~Simile#A simile compares, using "like" or "as".
  ~Hyperbole#Hyperbole is wild exaggeration.
  ~Oxymoron#An oxymoron joins opposites, as in "deafening silence".
  ####The wind is given something that only people do.
}
`;
