import { main } from '../command/main';

void main(process.argv.slice(2));
