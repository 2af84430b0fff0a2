import { expect, it } from 'vitest';
import { outline, read, readText } from '../../../../test/support/extraction.ts';

const html = (source: string) => outline('page.html', source);

it('keeps a short page whole, without its boilerplate', async () => {
  const page = `<title>Hours</title><nav><a href=/>Home</a></nav><script>track()</script>
    <DIV CLASS="cookie-banner">We use cookies</DIV><div class=menu><a href=/a>About</a></div>
    <h1>Opening hours</h1><p>Nine<br>to <b>fi</b>ve<p hidden>Old hours</p>
    <ol start=3><li>Ring<li><a href=/map>Find us</a></ol><ul class=menu><li>Soup</ul>
    <footer>All rights reserved</footer>`;
  expect((await read('page.html', page)).title).toBe('Hours');
  expect(await html(page)).toEqual([
    '# Opening hours',
    'Nine\nto five',
    '3. Ring\n4. Find us',
    '- Soup',
  ]);
});

it('finds the article among unmarked boxes, with its lists of links', async () => {
  const prose = `<p>${'The ferry leaves at dawn, weather permitting, from the pier. '.repeat(8)}</p>`;
  const text = await readText(
    'page.html',
    `<body><div><a href=/a>Log in</a></div><h1>Ferries</h1>
    <div>${prose.repeat(2)}<ul><li><a href=/t>Timetable</a></ul>${prose}</div>
    <div><a href=/b>Careers</a></div></body>`,
  );
  expect(text).toMatch(/^Ferries\n.*Timetable/s);
  expect(text).not.toMatch(/Log in|Careers/);
});

it('gives each row its headers, through merged cells', async () => {
  expect(
    await html(`<table><caption>Fares</caption>
      <tr><th rowspan=2>Route<th colspan=2>Price<tr><th>Adult<th>Child
      <tr><td rowspan=2>North<td>4<td>2<tr><td>5<td></table>`),
  ).toEqual([
    'Fares',
    '> Route: North\nPrice Adult: 4\nPrice Child: 2',
    '> Route: North\nPrice Adult: 5',
  ]);
});

it('tells tables of pairs and of layout from those with a header', async () => {
  expect(
    await html(`<table><tr><th>Founded<td>1998<tr><th>Staff<td>12</table>
      <table><tr><td><h2>News</h2><td>None today</table>`),
  ).toEqual(['> Founded: 1998', '> Staff: 12', '## News', 'None today']);
});

it('follows the declared charset', async () => {
  const page = (head: string) => Buffer.from(`${head}<p>\xe4\xe0`, 'latin1');
  expect(await readText('a.html', page('<meta charset="windows-1251">'))).toBe('да');
  const fetched = await read('a', page(''), { mediaType: 'text/html; charset=windows-1253' });
  expect(fetched.blocks[0]!.text).toBe('δΰ');
});

it('refuses a page that only a script fills', async () => {
  const page = '<noscript>Enable JavaScript to run this app.</noscript><div id=root></div>';
  await expect(html(page)).rejects.toThrow('no text');
});
