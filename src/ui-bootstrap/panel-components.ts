export const panelComponents: string[] = [];
