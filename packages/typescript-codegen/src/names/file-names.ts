import type { FileNameOptions } from "../options.ts"
import { fileCase } from "./casing.ts"
import { Namespace } from "./namespace.ts"

const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i
// 60 characters of four bytes each still fit the 255 bytes of a file name.
const LONGEST_FILE_NAME = 60

/**
 * A name without extension for each item, unique also on a disk that ignores case. `noun` completes one that
 * is empty or forbidden.
 */
export function claimFileNames<Item extends { readonly name: string }>(
  items: readonly Item[],
  { filenameConvention }: FileNameOptions,
  noun: string,
): Map<Item, string> {
  const wish = (item: Item) => {
    const name = [...fileCase(item.name, filenameConvention)].slice(0, LONGEST_FILE_NAME).join("")
    return name === "" || WINDOWS_DEVICES.test(name) ? fileCase(`${name} ${noun}`, filenameConvention) : name
  }
  const onAnyDisk = (name: string) => name.normalize().toLowerCase()
  return new Namespace([], onAnyDisk).claimAll(items, wish, (item, name) => name === item.name)
}
