import { svg } from 'lit';
import { door, pane, shade, type Drawing } from './parts.ts';

export const tower: Drawing = (look) => svg`
    <path d="M12 0v-20h20V0z" fill=${look.wall} /><path d="M10-19v-13h15l11 13z" fill=${look.roof} />
    <path d="M-16 0l2-44h28l2 44q-16 5-32 0z" fill=${look.stone} />${shade('M7-44h7l2 44-8 2z')}
    <path d="M-12-22h7M3-30h7M-9-34h6M6-18h6" opacity=".3" />
    <path d="M-19-42v-15h38v15q-19 5-38 0z" fill=${look.wall} />
    <path d="M-25-56Q-7-68 2-91q6 23 23 35-25 6-50 0z" fill="#6450d8" />
    <path d="M0-74l2 4 4 2-4 2-2 4-2-4-4-2 4-2z" fill="#ffd24d" stroke="none" />
    <g transform="translate(0 2)">${door(look)}</g>${pane(look, -8, -42)}${pane(look, 8, -42)}`;

export const lighthouse: Drawing = (look) => svg`
    <path d="M0-66l-58-13v24zM0-66l58-13v24z" fill=${look.window} opacity=".4" stroke="none" />
    <path d="M-17 0l7-56h20l7 56q-17 5-34 0z" fill=${look.wall} />
    <path d="M-14.7-18l1.4-11h26.6l1.4 11zM-12-40l1.3-10h21.4l1.3 10z" fill=${look.roof} stroke-width="1.2" />
    ${shade('M5-56h5l7 56-9 2z')}
    <path d="M-8-59v-13H8v13z" fill=${look.window} /><path d="M-15-55v-5h30v5z" fill=${look.stone} />
    <path d="M-12-72L0-85l12 13z" fill=${look.roof} />
    <g transform="translate(0 2) scale(.85)">${door(look)}</g>`;

export const mine: Drawing = (look) => svg`
    <path d="M-2-2l24-50L47-2z" fill=${look.cliff} />
    <path d="M-44 0l17-34 5 2 14-42L10-40l5-2L34 0z" fill=${look.stone} />
    ${shade('M-8-74L10-40l5-2L34 0H16L0-36z')}
    <path d="M-15-53l7-21L4-51l-7-3-4 7-3-7z" fill="#fff" stroke-width="1.5" />
    <path d="M-17 0v-21H7V0z" fill="#1a1426" />
    <path d="M-20 1v-22h5V1zM5 1v-22h5V1zM-23-20v-6h36v6z" fill=${look.plank} stroke-width="1.5" />
    <path d="M-9-10h0m8 0h0" stroke=${look.window} stroke-width="3.5" />
    <path d="M18-6q8-14 18 0z" fill="#ffd24d" stroke-width="1.5" /><path d="M15-6h24l-3 11H18z" fill=${look.beam} />
    <path d="M21 7h0m12 0h0" stroke-width="6" />`;

export const observatory: Drawing = (look) => svg`
    <path d="M2-47l26-27 9 9-27 26z" fill="#ffd24d" /><path d="M25-75l5-5 13 13-5 5z" fill=${look.roof} />
    <path d="M-26-28a26 29 0 0 1 52 0z" fill="#5aa9ec" />
    <path d="M-17-38q2-9 10-12" stroke="#fff" opacity=".7" stroke-width="3" />
    <path d="M4-56q8 9 8 28h8q0-18-10-27z" fill="#27305f" stroke-width="1.5" />
    <path d="M-28 0v-26h56V0q-28 6-56 0z" fill=${look.wall} />${shade('M19-26h9V0l-9 2z')}
    <path d="M-31-24v-6h62v6z" fill=${look.stone} />
    <g transform="translate(0 3)">${door(look)}</g>${pane(look, -17, -7)}${pane(look, 17, -7)}`;
