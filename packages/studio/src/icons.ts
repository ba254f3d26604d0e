import { outlineIcon } from '@playleaf/shell/icons';
import type { TemplateResult } from 'lit';

const PATHS = {
  upload: 'M12 16V4M7 9l5-5 5 5M4 15v5h16v-5',
  download: 'M12 4v12M7 11l5 5 5-5M4 15v5h16v-5',
  paste: 'M9 3h6v4H9zM9 5H5v16h14V5h-4M9 12h6M9 16h4',
  add: 'M12 5v14M5 12h14',
  edit: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  warning: 'M12 4l9.5 16h-19zM12 10v4M12 17v.1',
  info: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5M12 8v.1',
  code: 'M8 7l-5 5 5 5M16 7l5 5-5 5',
  library: 'M5 4v16M10 4v16M14 5l5 15',
};

export function studioIcon(name: keyof typeof PATHS): TemplateResult {
  return outlineIcon(PATHS[name]);
}
