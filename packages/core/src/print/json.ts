import { isContent, toPlainData } from './plain-data';
import type { Printer } from './printer-context';

export const jsonPrinter: Printer = {
  name: 'json',
  print(fileName, getData) {
    const data = getData();
    if (isContent(data) || !/\.jsonc?$/i.test(fileName)) return data;
    return `${JSON.stringify(toPlainData(data, 'JSON'), null, 2)}\n`;
  },
};
