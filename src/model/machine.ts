/** What a file may ask about the computer that reads it, as text for people. */
export interface Machine {
  readonly os: string;
  readonly osVersion: string;
  readonly kernelVersion: string;
  readonly hostname: string;
  readonly productName: string;
  readonly cpuArch: string;
  readonly cpuCount: string;
  readonly memoryTotal: string;
  readonly memoryFree: string;
  readonly memoryUsed: string;
  readonly uptime: string;
}
