// How Playleaf describes itself to a platform.
import { HISTORY_PARAMETERS } from '../launch/links.ts';
import { SCOPES } from './access-tokens.ts';

export const TOOL_CONFIGURATION = 'https://purl.imsglobal.org/spec/lti-tool-configuration';

const NAME = 'Playleaf';
const DESCRIPTION = 'Turns your own questions into games, with grades in the gradebook.';
const CANVAS_PLACEMENTS = ['assignment_selection', 'link_selection', 'editor_button'];
const PICKER_SIZE = { width: 1100, height: 760 };
const WANTED_SCOPES = [SCOPES.score, SCOPES.roster];

export function toolUrls(url: string): Record<'login' | 'launch' | 'jwks' | 'icon', string> {
  return {
    login: `${url}/lti/login`,
    launch: `${url}/lti/launch`,
    jwks: `${url}/lti/jwks`,
    icon: `${url}/icon.svg`,
  };
}

/** The body of a dynamic registration request. Names are asked for, and email addresses are not. */
export function registrationRequest(url: string, family: string, scopes?: string[]): object {
  const { login, launch, jwks, icon } = toolUrls(url);
  const picker = {
    type: 'LtiDeepLinkingRequest',
    target_link_uri: launch,
    label: NAME,
    icon_uri: icon,
  };
  const isCanvas = family === 'canvas';
  const inCanvas = {
    placements: CANVAS_PLACEMENTS,
    'https://canvas.instructure.com/lti/launch_width': PICKER_SIZE.width,
    'https://canvas.instructure.com/lti/launch_height': PICKER_SIZE.height,
  };
  return {
    application_type: 'web',
    response_types: ['id_token'],
    grant_types: ['implicit', 'client_credentials'],
    initiate_login_uri: login,
    redirect_uris: [launch],
    client_name: NAME,
    logo_uri: icon,
    jwks_uri: jwks,
    token_endpoint_auth_method: 'private_key_jwt',
    scope: WANTED_SCOPES.filter((scope) => scopes?.includes(scope) ?? true).join(' '),
    [TOOL_CONFIGURATION]: {
      // With the port, or Moodle refuses it.
      domain: new URL(url).host,
      description: DESCRIPTION,
      target_link_uri: launch,
      custom_parameters: HISTORY_PARAMETERS,
      claims: ['iss', 'sub', 'name', 'given_name', 'family_name'],
      messages: [{ ...picker, ...(isCanvas && inCanvas) }],
      ...(isCanvas && { 'https://canvas.instructure.com/lti/privacy_level': 'name_only' }),
    },
  };
}

/** What a Canvas admin pastes into an LTI developer key. */
export function canvasConfiguration(url: string): object {
  const { login, launch, jwks, icon } = toolUrls(url);
  const placements = CANVAS_PLACEMENTS.map((placement) => ({
    placement,
    message_type: 'LtiDeepLinkingRequest',
    target_link_uri: launch,
    text: NAME,
    icon_url: icon,
    selection_width: PICKER_SIZE.width,
    selection_height: PICKER_SIZE.height,
  }));
  return {
    title: NAME,
    description: DESCRIPTION,
    oidc_initiation_url: login,
    target_link_uri: launch,
    public_jwk_url: jwks,
    scopes: WANTED_SCOPES,
    custom_fields: HISTORY_PARAMETERS,
    extensions: [
      {
        platform: 'canvas.instructure.com',
        domain: new URL(url).host,
        tool_id: 'playleaf',
        privacy_level: 'name_only',
        settings: { text: NAME, icon_url: icon, placements },
      },
    ],
  };
}
