import accordion from './accordion';
import alert from './alert';
import carousel from './carousel';
import collapse from './collapse';
import progressbar from './progressbar';
import tabs from './tabs';

export const panelComponents = [tabs, alert, progressbar, collapse, accordion, carousel];
