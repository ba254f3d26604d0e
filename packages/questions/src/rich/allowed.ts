// What a question's HTML may hold. The reader and the page each enforce it with their own library.

const words = (list: string): string[] => list.split(' ');

const TEXT_TAGS = words(
  'p div span br hr b strong i em u s strike del ins mark small sub sup code pre kbd samp var tt q cite abbr blockquote ul ol li dl dt dd h1 h2 h3 h4 h5 h6 a bdi bdo ruby rt rp table caption thead tbody tfoot tr th td figure figcaption img audio video source',
);
const MATHS_TAGS = words(
  'math mrow mi mn mo ms mtext mspace mfrac msqrt mroot mstyle mpadded mphantom menclose msub msup msubsup munder mover munderover mmultiscripts mprescripts mtable mtr mtd',
);

export const ALLOWED_TAGS = [...TEXT_TAGS, ...MATHS_TAGS];

export const ALLOWED_ATTRIBUTES: Readonly<Record<string, string[]>> = {
  '*': words('dir lang style'),
  a: ['href'],
  abbr: ['title'],
  img: words('src alt width height'),
  audio: ['src'],
  video: ['src'],
  source: words('src type'),
  ol: words('start type'),
  td: words('colspan rowspan'),
  th: words('colspan rowspan scope'),
  math: ['display'],
  mi: ['mathvariant'],
  mo: ['stretchy'],
  mfrac: ['linethickness'],
  mover: ['accent'],
  menclose: ['notation'],
};

/** Tags whose content goes with them. An annotation repeats its formula as source text. */
export const DROPPED_WHOLE = words(
  'script style textarea option title noscript template svg iframe object annotation annotation-xml',
);

/** Styles that carry meaning. Sizes, fonts and positions are the game's to choose. */
export const ALLOWED_STYLES: Readonly<Record<string, RegExp>> = {
  color: /^(?:#[\da-f]{3,6}|rgb\([\d, ]+\)|red|green|blue|orange|purple)$/i,
  'font-weight': /^(?:bold|[6-9]00)$/,
  'font-style': /^italic$/,
  'text-decoration': /^(?:underline|line-through|overline)$/,
  'text-align': /^center$/,
  'vertical-align': /^(?:sub|super)$/,
  'list-style-type': /^(?:lower|upper)-(?:alpha|roman)$/,
};

/** Editors paste black or grey on everything, which a dark theme could not show. */
function isGrey(colour: string): boolean {
  const channels = colour.startsWith('#')
    ? colour
        .match(colour.length > 5 ? /[\da-f]{2}/gi : /[\da-f]/gi)
        ?.map((hex) => parseInt(hex.padEnd(2, hex), 16))
    : colour.match(/\d+/g)?.map(Number);
  return channels !== undefined && Math.max(...channels) - Math.min(...channels) < 60;
}

/** The declarations of a `style` attribute that may stay. */
export function allowedStyles(style: string): [property: string, value: string][] {
  return style.split(';').flatMap((declaration) => {
    const [property = '', value = ''] = declaration
      .split(':')
      .map((part) => part.trim().toLowerCase());
    const isAllowed =
      Object.hasOwn(ALLOWED_STYLES, property) && ALLOWED_STYLES[property]!.test(value);
    return isAllowed && !(property === 'color' && isGrey(value))
      ? [[property, value] as [string, string]]
      : [];
  });
}
