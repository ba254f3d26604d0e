import { html, type Content, type Html } from '../../../lti/pages/html.ts';
import { STORAGE_FRAME } from '../oidc.ts';
import { layout, type View } from './layout.ts';

/** Canvas's platform storage, in the frame that its launches name. */
export const STORAGE_PAGE = html`<!doctype html>
  <html lang="en">
    <title>Platform storage</title>
    <script>
      const stored = new Map();
      onmessage = ({ data: { subject, message_id, key, value }, origin, source }) => {
        const place = origin + ' ' + key;
        if (subject === 'lti.put_data') stored.set(place, value);
        else if (subject !== 'lti.get_data') return;
        const answer = {
          subject: subject + '.response',
          message_id,
          key,
          value: stored.get(place),
        };
        source.postMessage(answer, origin);
      };
    </script>
  </html>`;

const CANVAS_PARTS = html`<iframe
    hidden
    name="${STORAGE_FRAME}"
    title="Platform storage"
    src="/storage"
  ></iframe>
  <script>
    onmessage = ({ data }) => {
      if (data?.subject !== 'lti.frameResize') return;
      document.querySelector('.tool').style.blockSize = Number(data.height) + 2 + 'px';
    };
  </script>`;

/** A page that frames the tool. */
export function toolPage(view: View, title: string, launchUrl: string, aside?: Content): Html {
  const body = html`<div class="row">
      <h1>${title}</h1>
      ${aside && html`<span data-live role="status">${aside}</span>`}
    </div>
    ${view.school.manner === 'canvas' && CANVAS_PARTS}
    <iframe
      class="tool"
      name="tool"
      title="${title}"
      src="${launchUrl}"
      allow="autoplay *; fullscreen *"
    ></iframe>`;
  return layout(view, title, body);
}

/** Ends a deep linking flow by leaving the frame. */
export function leaveFrame(url: string): Html {
  return html`<!doctype html>
    <html lang="en">
      <title>Added</title>
      <a href="${url}" target="_top">Back to the course</a>
      <script>
        top.location = document.links[0].href;
      </script>
    </html>`;
}
