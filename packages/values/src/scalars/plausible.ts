// What a value with some format or name usually looks like. Hosts, addresses and phone numbers are from the
// ranges that are reserved for documentation, since a server under test may really use them.
import type { Random } from "./random.ts"

type Sample<T> = (random: Random) => T

const WORDS = ["amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "harbor", "iris", "juniper"]
const FIRST_NAMES = ["Ada", "Bruno", "Chloe", "Dev", "Elena", "Femi", "Grace", "Hiro"]
const LAST_NAMES = ["Alvarez", "Brandt", "Chen", "Dubois", "Eriksen", "Farah", "Gupta", "Hughes"]
const CITIES = ["Lisbon", "Nairobi", "Osaka", "Quito", "Tallinn", "Toronto"]

const DAY = 24 * 60 * 60 * 1000

export const word: Sample<string> = (random) => random.pick(WORDS)

const capitalized: Sample<string> = (random) => word(random).replace(/^./, (first) => first.toUpperCase())
const hex = (random: Random, length: number) => random.text("0123456789abcdef", length)
const moment: Sample<number> = (random) =>
  Date.UTC(2024, 0) + random.between(0, 364) * DAY + random.between(8 * 60, 18 * 60) * 60_000
const dateTime: Sample<string> = (random) => new Date(moment(random)).toISOString().replace(".000", "")
const date: Sample<string> = (random) => dateTime(random).slice(0, 10)
const httpDate: Sample<string> = (random) => new Date(moment(random)).toUTCString()
const email: Sample<string> = (random) =>
  `${random.pick(FIRST_NAMES)}.${word(random)}@example.com`.toLowerCase()
const url: Sample<string> = (random) => `https://example.com/${word(random)}`
const hostname: Sample<string> = (random) => `${word(random)}.example.com`
const ipv4: Sample<string> = (random) => `192.0.2.${random.between(1, 254)}`
const uuid: Sample<string> = (random) =>
  [hex(random, 8), hex(random, 4), `4${hex(random, 3)}`, `a${hex(random, 3)}`, hex(random, 12)].join("-")
const decimal: Sample<number> = (random) => random.between(100, 9999) / 100

const TEXT_BY_FORMAT: readonly (readonly [RegExp, Sample<string>])[] = [
  [/http-?date|rfc-?(1123|7231)/, httpDate],
  [/date-?time|timestamp/, dateTime],
  [/date$/, date],
  [/time$/, (random) => dateTime(random).slice(11)],
  [/duration$/, (random) => `PT${random.between(1, 59)}M`],
  [/email$/, email],
  [/hostname$/, hostname],
  [/^ipv4$/, ipv4],
  [/^ipv6$/, (random) => `2001:db8::${hex(random, 4)}`],
  [/\b(uri|iri|url)\b/, url],
  [/^[ug]uid$/, uuid],
  [/^(byte|base64)/, (random) => btoa(`${word(random)} sample`.slice(0, 9))],
  [/^json-pointer$/, (random) => `/${word(random)}`],
  [/^relative-json-pointer$/, (random) => `0/${word(random)}`],
  [/^u?int\d*$/, (random) => String(random.between(1, 999))],
  [/^(decimal|double|float|number)/, (random) => String(decimal(random))],
]

/** Each is tried on a name in lower case, with a space between its words. */
const TEXT_BY_NAME: readonly (readonly [RegExp, Sample<string>])[] = [
  [/^cache control$/, () => "no-store"],
  [/^content disposition$/, () => "inline"],
  [/\be ?mail( address)?s?$/, email],
  [/\b(url|uri|href|link|website|homepage)s?$|^location$/, url],
  [/\b[ug]uid$/, uuid],
  [/\b(at|time|timestamp|created|updated|modified)$/, dateTime],
  [/\b(date|birthday)$/, date],
  [/\b(first|given) ?name$/, (random) => random.pick(FIRST_NAMES)],
  [/\b(last|family|sur) ?name$/, (random) => random.pick(LAST_NAMES)],
  [/\b(user ?name|login)$/, (random) => `${random.pick(FIRST_NAMES).toLowerCase()}${random.between(1, 99)}`],
  [/\b(full ?name|author|owner)$/, (random) => `${random.pick(FIRST_NAMES)} ${random.pick(LAST_NAMES)}`],
  [/\bfile ?name$/, (random) => `${word(random)}.txt`],
  [/\b(host ?name|host|domain)$/, hostname],
  [/\bip( address)?$/, ipv4],
  [/\b(phone|mobile|fax)( number)?$/, (random) => `+120255501${random.between(10, 99)}`],
  [/\bcity$/, (random) => random.pick(CITIES)],
  [/\bcountry( code)?$/, (random) => random.pick(["US", "DE", "JP", "BR"])],
  [/\bcurrency( code)?$/, (random) => random.pick(["USD", "EUR", "JPY"])],
  [/\b(language|locale)( code)?$/, (random) => random.pick(["en", "de", "ja"])],
  [/\btime ?zone$/, (random) => random.pick(["Europe/Lisbon", "Asia/Tokyo"])],
  [/\b(zip|(zip|post|postal) ?code)$/, (random) => String(random.between(10_000, 99_999))],
  [/\b(street|address)$/, (random) => `${random.between(1, 99)} ${capitalized(random)} Street`],
  [/\bcolou?r$/, (random) => `#${hex(random, 6)}`],
  [/\bversion$/, (random) => `1.${random.between(0, 9)}.0`],
  [/\b(mime|media|content) ?type$/, () => "text/plain"],
  [/^etag$/, (random) => `"${hex(random, 12)}"`],
  [/^set cookie$/, (random) => `session=${hex(random, 12)}`],
  [/\b(token|secret|password|hash|sha|key)$/, (random) => hex(random, 20)],
  [/\bids?$/, (random) => hex(random, 8)],
  [/\b(name|title|label)$/, capitalized],
  [
    /\b(description|summary|message|comment|text|body|notes?|detail)$/,
    (random) => `A note on ${word(random)}.`,
  ],
]

const NUMBER_BY_NAME: readonly (readonly [RegExp, Sample<number>])[] = [
  [/\b(at|timestamp|created|updated)$/, (random) => moment(random) / 1000],
  [/\byear$/, (random) => random.between(2015, 2024)],
  [/\bage$/, (random) => random.between(18, 80)],
  [/\b(lat|latitude|lon|lng|longitude|price|amount|cost|balance)$/, decimal],
  [/\b(limit|size|per page)$/, (random) => random.pick([10, 20, 25])],
  [/\bpage$/, () => 1],
  [/\b(offset|skip)$/, () => 0],
  [/\b(count|quantity|total|month|day)$/, (random) => random.between(1, 9)],
  [/\bport$/, () => 8080],
  [/\bids?$/, (random) => random.between(1, 999)],
]

export function textInFormat(format: string, random: Random): string | undefined {
  return sampleOf(TEXT_BY_FORMAT, format.toLowerCase(), random)
}

export function textCalled(name: string, random: Random): string | undefined {
  return sampleOf(TEXT_BY_NAME, wordsOf(name), random)
}

export function numberCalled(name: string, random: Random): number {
  return sampleOf(NUMBER_BY_NAME, wordsOf(name), random) ?? random.between(1, 99)
}

function sampleOf<T>(table: readonly (readonly [RegExp, Sample<T>])[], key: string, random: Random) {
  return table.find(([pattern]) => pattern.test(key))?.[1](random)
}

function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|[^a-zA-Z\d]+/g, " ")
    .trim()
    .toLowerCase()
}
