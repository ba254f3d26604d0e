import { loadTranslator } from '@playleaf/core/messages';
import { catalogue } from '../../messages/catalogue.ts';
import type { Level, LevelHost } from '../mode-view.ts';

export default async function openSandbox(_: null, host: LevelHost): Promise<Level> {
  const t = await loadTranslator(catalogue, host.locale);
  const handIn = async (source: string): Promise<object> => {
    await host.submit({ source });
    return {};
  };
  return {
    brief: host.hasTask ? [] : [t('sandboxBrief')],
    objects: [],
    actions: [{ label: t('handIn'), perform: handIn }],
    solvedTitle: t('handedIn'),
    explain: ({ correct }) => (correct ? [] : [t('nothingToRun')]),
  };
}
