// A mock returns the same page for every request, so a client that follows pages would never stop. OpenAPI
// cannot describe paging, so this recognizes it by common property names.
import { isEntries } from "@routewright/typescript-common-runtime/schema"
import { type Edit, type Editor, type Path, partsOf, plainName } from "../editor.ts"

const HAS_MORE = /^(has(more|next)(pages?|results|items|data|records)?|more(results|items|pages|available))$/
const NEXT =
  /^(odata)?next(page)?(cursor|token|link|url|uri|href|marker|offset|key|number|start|batch|recordsurl)?$|^(next)?continuation(token)?$/
const PAGE_COUNT = /^(totalpages|pagecount|numpages|lastpage|pages)$/
const PAGE = /^(page|currentpage|pagenumber)$/
const OFFSET = /^(offset|skip|start|startat|startindex)$/
const TOTAL = /^(total(count|items|results|elements|records|entries|size)?|count)$/

/** Objects beside a list that describe the page, as `meta` does in `{ data: [], meta: { next: 2 } }`. */
const ABOUT_PAGE = /^(pag(e|ing|ination|einfo)|(response)?meta(data)?|links|cursors?|pages)$/

/** Makes a reply's body say that it is the last page. */
export function endPaging(body: Editor): void {
  const parts = [...partsOf(body.value)]
  const flags = parts.filter(([path, value]) => value === true && HAS_MORE.test(plainName(path.at(-1))))
  const pages = parts.flatMap(([path, value]) => {
    const list = listIn(value)
    return list ? editsOfPage(value, path, list.length) : []
  })
  body.setAll([...flags.map(([path]) => ({ path, values: [false] })), ...pages])
}

/** The same for its headers, such as `X-Next-Page`. */
export function endPagingInHeaders(headers: Editor): void {
  for (const key of Object.keys(Object(headers.value))) {
    const name = plainName(key)
    if (NEXT.test(name)) headers.set([key], undefined, "")
    else if (HAS_MORE.test(name)) headers.set([key], false, "false")
    else if (PAGE_COUNT.test(name)) headers.set([key], 1, "1")
  }
}

/** The list that makes an object a page. HAL has it under `_embedded`. */
function listIn(value: unknown): unknown[] | undefined {
  if (!isEntries(value)) return undefined
  return [...Object.values(value), ...Object.values(Object(value._embedded))].find(Array.isArray)
}

function editsOfPage(page: unknown, above: Path, size: number, isAboutPage = false): Edit[] {
  const fields = Object.entries<unknown>(Object(page))
  const numberCalled = (names: RegExp) =>
    fields.flatMap(([key, it]) => (names.test(plainName(key)) && typeof it === "number" ? it : []))[0]
  const [number, offset] = [numberCalled(PAGE), numberCalled(OFFSET)]

  const lastValuesOf = (name: string, value: unknown): unknown[] => {
    if (typeof value === "boolean") {
      if (/^(more|next|(is)?truncated)$/.test(name)) return [false]
      return /^(is)?last(page)?$/.test(name) ? [true] : []
    }
    if (NEXT.test(name) && isEntries(value)) return isAboutPage ? [undefined, null] : []
    if (NEXT.test(name)) return [null, undefined, ""]
    if (name === "cursor" || (isAboutPage && /^(after|continue)$/.test(name))) return [null, undefined]
    if (typeof value !== "number") return []
    if (PAGE_COUNT.test(name) && (name !== "pages" || number !== undefined)) return [number || 1]
    // A `total` counts items only if there is a page number or an offset beside it. Otherwise it may be a
    // price.
    return TOTAL.test(name) && (number ?? offset) !== undefined ? [(offset ?? 0) + size] : []
  }

  return fields.flatMap(([key, value]) => {
    const [name, path] = [plainName(key), [...above, key]]
    if (isEntries(value) && ABOUT_PAGE.test(name)) return editsOfPage(value, path, size, true)
    const values = value === null ? [] : lastValuesOf(name, value)
    return values.length > 0 ? [{ path, values }] : []
  })
}
