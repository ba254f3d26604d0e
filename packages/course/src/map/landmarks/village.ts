// The landmarks that are on the cover too, and so load before the start screen.
import { svg } from 'lit';
import { door, pane, shade, type Drawing } from './parts.ts';

export const cottage: Drawing = (look) => svg`
    <path d="M13-44v-18h9v18z" fill=${look.stone} />
    <path d="M19-69h0m5-7h0m8-5h0" stroke=${look.cloud} stroke-width="7" opacity=".85" />
    <path d="M-28 0v-30h56V0z" fill=${look.wall} />${shade('M-28-30h56V0H19v-23h-47z')}
    <path d="M-36-27l13-27h46l13 27z" fill=${look.roof} />
    <path d="M-27-36h54M-22-45h44" opacity=".25" />
    <path d="M-13-27L0-45l13 18" fill=${look.wall} />
    <circle cy="-32" r="3" fill=${look.window} stroke-width="1.5" />
    ${door(look)}${pane(look, -17, -9)}${pane(look, 17, -9)}`;

export const windmill: Drawing = (look) => svg`
    <path d="M-20-1l7-47h26l7 47q-20 6-40 0z" fill=${look.wall} />${shade('M6-48h7l7 47-10 2z')}
    <path d="M-17-47Q-12-66 0-69q12 3 17 22z" fill=${look.roof} />
    <g transform="translate(0 2)">${door(look)}</g>
    <g transform="translate(0 -49) rotate(32)" stroke-width="1.6">
      ${[0, 90, 180, 270].map(
        (turn) => svg`<g transform="rotate(${turn})"><path d="M0-9h11v-29H0z" fill="#fff" />
          <path d="M0-16h11M0-23h11M0-30h11" opacity=".35" /><path d="M0 0v-40" stroke=${look.beam} stroke-width="3" /></g>`,
      )}
      <circle r="4" fill=${look.roof} />
    </g>`;

export const castle: Drawing = (look) => svg`
    <path d="M-13-28v-30h26v30z" fill=${look.wall} />${shade('M6-58h7v30H6z')}
    <path d="M0-80v-13l14 4-14 4" fill="#ffd24d" stroke-width="1.5" /><path d="M-18-57L0-82l18 25z" fill=${look.roof} />
    <path d="M-26 0v-35h8v6h7v-6h8v6h6v-6h8v6h7v-6h8V0z" fill=${look.stone} />
    ${[-32, 32].map(
      (
        x,
      ) => svg`<g transform="translate(${x} 0)"><path d="M-10 1v-41h20V1q-10 4-20 0z" fill=${look.wall} />
        ${shade('M4-40h6V1L4 3z')}<path d="M-14-39L0-63l14 24z" fill=${look.roof} />${pane(look, 0, -20)}</g>`,
    )}
    <path d="M-10 0v-12a10 10 0 0 1 20 0V0z" fill=${look.beam} /><path d="M0 0v-21" stroke-width="1.2" />
    ${pane(look, 0, -42)}`;
