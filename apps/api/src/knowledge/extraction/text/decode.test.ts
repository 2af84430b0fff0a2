import { expect, it } from 'vitest';
import { decodeText } from './decode.ts';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)!).buffer);

const UNICODE = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-16LE': utf16,
  'UTF-16BE': (text: string) => utf16(text).swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text: string) => utf32(text).swap32(),
};

it.each(Object.entries(UNICODE))('reads %s with or without a mark', async (_, encode) => {
  for (const text of ['Plain words', 'Привет, мир 😀\n', '这是一个中文文档，用于测试。\n']) {
    for (const mark of ['', '\ufeff']) {
      expect(await decodeText(encode(mark + text))).toEqual({ text, warnings: [] });
    }
  }
});

it.each([
  ['cp1252', 'Café', '436166e9'],
  ['cp1252', 'It’s “cheap” – £5 or €6', '497492732093636865617094209620a335206f72208036'],
  ['cp1252', 'José;São Paulo;Müller', '4a6f73e93b53e36f205061756c6f3b4dfc6c6c6572'],
  ['cp1252', '20°C ± 2, 5 µm', '3230b04320b120322c203520b56d'],
  ['cp1250', 'Dvořák;Plzeň;Třebíč', '44766ff8e16b3b506c7a65f23b54f86562ede8'],
  ['cp1251', 'Привет, мир', 'cff0e8e2e5f22c20ece8f0'],
  [
    'koi8_r',
    'Это короткий текст на русском языке',
    'fcd4cf20cbcfd2cfd4cbc9ca20d4c5cbd3d420cec120d2d5d3d3cbcfcd20d1dad9cbc5',
  ],
  ['shift_jis', '名前,住所,田中,東京', '96bc914f2c8f5a8f8a2c936392862c938c8b9e'],
  ['gbk', '姓名,城市,张三,北京', 'd0d5c3fb2cb3c7cad02cd5c5c8fd2cb1b1bea9'],
  ['euc_kr', '이름,도시,김철수,서울', 'c0ccb8a72cb5b5bdc32cb1e8c3b6bcf62cbcadbfef'],
  ['big5', '這是一個中文文件，用於測試', 'b36fac4fa440add3a4a4a4e5a4e5a5f3a141a5cea9f3b4fab8d5'],
  ['iso2022_jp', '日本語の文章', '1b2442467c4b5c386c244e4a383e4f1b2842'],
])('recognises %s in "%s"', async (_, text, hex) => {
  expect((await decodeText(Buffer.from(hex, 'hex'))).text).toBe(text);
});

it('says when it had to guess, and trusts a declaration unless the bytes are UTF-8', async () => {
  const bytes = Buffer.from('Caf\xe9', 'latin1');
  expect((await decodeText(bytes)).warnings).toEqual([expect.stringContaining('windows-1252')]);
  expect(await decodeText(bytes, 'windows-1251')).toEqual({ text: 'Cafй', warnings: [] });
  expect((await decodeText(Buffer.from('Café'), 'iso-8859-1')).text).toBe('Café');
});

it('reads UTF-8 that another program added to', async () => {
  const bytes = Buffer.concat([Buffer.from('Zoë, '), Buffer.from('Jos\xe9, Ann', 'latin1')]);
  expect((await decodeText(bytes)).text).toBe('Zoë, José, Ann');
});
