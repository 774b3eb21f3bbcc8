import { Random, times } from './random.js'
import { ASCII_WORDS, makeRow, type Row } from './rows.js'

const PAGES = 40
const ROWS_IN_A_PAGE = 40

/** Pages of about 20 KB, as a template makes them: a frame that is always the same, around a table. */
export function htmlPages(): string[] {
  const random = new Random(11)
  const links = ASCII_WORDS.map(
    (word) => `<li class="nav-item"><a class="nav-link" href="/teams/${word}">${word}</a></li>`,
  )
  const page = (n: number): string => `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Users, page ${n + 1}</title>
  <link rel="stylesheet" href="/assets/site.css">
  <script defer src="/assets/site.js"></script>
</head>
<body>
  <nav aria-label="Teams"><ul class="nav">${links.join('\n')}</ul></nav>
  <main class="container">
    <table class="table table-striped">${times(ROWS_IN_A_PAGE, () => tableRow(makeRow(random, false))).join('')}
    </table>
  </main>
</body>
</html>`
  // Parsing makes the strings flat, so that no server pays for that at its first use of one.
  return JSON.parse(JSON.stringify(times(PAGES, page)))
}

function tableRow({ id, name, email, active, role, tags, bio, createdAt }: Row): string {
  return `
      <tr id="user-${id}" class="${active ? 'is-active' : 'text-muted'}">
        <td><a href="/users/${id}">${name}</a></td>
        <td><a href="mailto:${email}">${email}</a></td>
        <td>${role} ${tags.map((tag) => `<span class="badge">${tag}</span>`).join(' ')}</td>
        <td><p>${bio}</p><time datetime="${createdAt}">${`${createdAt}`.slice(0, 10)}</time></td>
      </tr>`
}
