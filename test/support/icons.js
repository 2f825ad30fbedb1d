import * as simpleIcons from 'simple-icons';

/** The logos of simple-icons (CC0), each with its `slug` and the `path` data of a 24 by 24 drawing. */
export const icons = Object.values(simpleIcons).filter((icon) => icon.path);
