// The classes that this browser has been in. It keeps codes and never a name, so that a person whom
// the server has forgotten is not named here either.
import { remembered } from "../common/store";

export interface Enrolment {
  readonly classId: string;
  /** The personal code of whoever uses this browser; empty if there is none. */
  readonly code: string;
  /** The room's codes, latest first. The server cannot tell which class a replaced one was for. */
  readonly rooms: readonly string[];
}

const MOST_KEPT = 20;

// Other tabs write it too, so it is read anew each time.
const storage = () => remembered("enrolments", "[]");

function isEnrolment(value: unknown): value is Enrolment {
  const { classId, code, rooms } = (value ?? {}) as Partial<Record<keyof Enrolment, unknown>>;
  const isText = (part: unknown) => typeof part === "string";
  return isText(classId) && isText(code) && Array.isArray(rooms) && rooms.every(isText);
}

/** The latest first. */
function enrolments(): Enrolment[] {
  try {
    return (JSON.parse(storage().value) as unknown[]).filter(isEnrolment);
  } catch {
    return [];
  }
}

const save = (all: readonly Enrolment[]) => storage().set(JSON.stringify(all.slice(0, MOST_KEPT)));

const plain = (code: string) => code.toLowerCase().replace(/[\s-]/g, "");

export const enrolmentIn = (classId: string): Enrolment =>
  enrolments().find((one) => one.classId === classId) ?? { classId, code: "", rooms: [] };

function put(enrolment: Enrolment): void {
  save([enrolment, ...enrolments().filter(({ classId }) => classId !== enrolment.classId)]);
}

export function rememberRoom(classId: string, room: string): void {
  const before = enrolmentIn(classId);
  const others = before.rooms.filter((known) => plain(known) !== plain(room));
  put({ ...before, rooms: [room, ...others].slice(0, MOST_KEPT) });
}

export function rememberCode(classId: string, code: string): void {
  put({ ...enrolmentIn(classId), code });
}

export function forgetCode(code: string): void {
  save(enrolments().map((one) => (plain(one.code) === plain(code) ? { ...one, code: "" } : one)));
}

const signOutStorage = () => remembered("sign-outs", "");

/** The ids of those who have signed out of this browser, once for each time, the oldest first. */
export const signOuts = (): string[] => signOutStorage().value.split(" ").filter(Boolean);

export function noteSignOut(trainee: string): void {
  signOutStorage().set([...signOuts(), trainee].join(" "));
}

export const isRemembered = (code: string): boolean =>
  enrolments().some((one) => plain(one.code) === plain(code));

/** The personal code that was used last, if there is one. */
export const latestCode = (): string | undefined => enrolments().find(({ code }) => code)?.code;

/**
 * The personal code that goes with a room's code which is no longer valid. A browser that came in by
 * a personal code has seen no room's, and takes any room's link to be for its own class.
 */
export function codeForReplacedRoom(room: string, surelyRoom: boolean): string {
  const all = enrolments();
  const known = all.find(({ rooms }) => rooms.some((seen) => plain(seen) === plain(room)));
  const guessed = all.find(({ code, rooms }) => surelyRoom && code && rooms.length === 0);
  return (known ?? guessed)?.code ?? "";
}
