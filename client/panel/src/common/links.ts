/** Whether a link leads to the computer on which it is opened, and so is of no use on another. */
export const isLocal = (link: string): boolean =>
  /^\w+:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/.test(link);
