export const dateComponents: string[] = [];
