// Takes a tool's deep linking response.
import * as v from 'valibot';
import { verifyFromTool } from './keys.ts';
import { CLAIM, DEEP_LINKING_CLAIM } from './messages.ts';
import { Rejection, type Course, type Link, type School } from './school.ts';

const Item = v.object({
  type: v.literal('ltiResourceLink'),
  title: v.string(),
  url: v.optional(v.string()),
  custom: v.optional(v.record(v.string(), v.string()), {}),
  lineItem: v.optional(v.object({ scoreMaximum: v.number() })),
  iframe: v.optional(v.object({ width: v.number(), height: v.number() })),
});
const Response = v.object({
  messageType: v.literal('LtiDeepLinkingResponse'),
  version: v.literal('1.3.0'),
  deployment: v.string(),
  nonce: v.string(),
  data: v.optional(v.string()),
  items: v.array(Item),
});

function asMoodle({
  title,
  url,
  custom,
  lineItem,
}: v.InferOutput<typeof Item>): Partial<Link> & { title: string } {
  const points = lineItem?.scoreMaximum;
  const fits = points === undefined || (Number.isInteger(points) && points >= 1 && points <= 100);
  const cut = Object.entries(custom).map(([name, value]) => [name, value.split(/[\n<]/)[0]!]);
  return { title, url, custom: Object.fromEntries(cut), maxPoints: fits ? points : 100 };
}

export async function takePicked(school: School, course: Course, jwt: string): Promise<Link[]> {
  const claims = await verifyFromTool(school.tool, jwt, school.issuer).catch(({ message }: Error) =>
    Promise.reject(new Rejection(400, message)),
  );
  const read = v.safeParse(Response, {
    messageType: claims[`${CLAIM}message_type`],
    version: claims[`${CLAIM}version`],
    deployment: claims[`${CLAIM}deployment_id`],
    nonce: claims.nonce,
    data: claims[`${DEEP_LINKING_CLAIM}data`],
    items: claims[`${DEEP_LINKING_CLAIM}content_items`],
  });
  if (!read.success) throw new Rejection(400, `Invalid ${v.getDotPath(read.issues[0])}`);
  const { items, deployment, data: placement } = read.output;
  if (deployment !== school.tool.deploymentId) throw new Rejection(400, 'Invalid deployment');
  if (school.manner === 'moodle')
    return items.map((item) => school.addLink(course, asMoodle(item)));
  if (!placement) throw new Rejection(400, 'The data claim was not returned');
  return items.map(({ title, url, custom, lineItem, iframe }) => {
    const isInPage = placement === 'editor_button';
    if (isInPage && !iframe) throw new Rejection(400, 'An item for the editor needs iframe sizes');
    return school.addLink(course, {
      title,
      url,
      custom,
      maxPoints: isInPage ? undefined : lineItem?.scoreMaximum,
    });
  });
}
