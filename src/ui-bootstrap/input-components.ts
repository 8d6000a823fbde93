export const inputComponents: string[] = [];
