import { toolMeta } from './parts/tool.ts';

export default {
  ...toolMeta(
    'play-xapi',
    'Sends the statements of the games inside it to a record store. Fill in the endpoint of a store of your own to try it.',
    {
      endpoint: "The store's address.",
      auth: 'An Authorization header, or key:secret. Whoever can read the page can read it.',
      actor: 'An xAPI agent as JSON, or an e-mail address.',
      'launch-origins': 'The stores that may launch the page with Tin Can parameters.',
    },
    '<play-maze count="3" resume="off"></play-maze>',
  ),
  title: 'Tools/Record store',
};

export const WaitingForALaunch = { args: { 'launch-origins': 'https://lrs.example.edu' } };
