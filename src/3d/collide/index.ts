export { triangleCollideCapsule, triangleCollideSphere } from './triangle.js';
