import position from './position';

export const overlayComponents = [position];
