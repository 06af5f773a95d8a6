export { fuse, type FuseOptions } from './fuse.ts'
