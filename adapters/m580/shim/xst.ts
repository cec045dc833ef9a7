import { OWN_INSTANCE, OWN_TYPE, structuredText, typeName } from './structured-text';
import type { Section, Variable } from './tree';

/** Fixed, so that the same shim always gives the same file. */
const STAMP = '2025-01-01-00:00:00';

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign] ?? '&quot;');
}

function declaration(name: string, type: string, comment: string, address?: number): string {
  const place = address === undefined ? '' : ` topologicalAddress="%MW${address}"`;
  const note = comment === '' ? '' : `<comment>${escaped(comment)}</comment>`;
  return `    <variables name="${name}" typeName="${type}"${place}>${note}</variables>`;
}

/** A section with its variables, as Control Expert imports them. */
export function xst(section: Section, variables: readonly Variable[], base: number): string {
  const declare = (variable: Variable): string => {
    const { name, comment, offset } = variable;
    return declaration(name, typeName(variable), comment, offset === undefined ? undefined : base + offset);
  };
  const members = variables.filter(({ storage }) => storage === 'own').map(declare);
  const instance = declaration(OWN_INSTANCE, OWN_TYPE, 'Clear Exchange On STBY: each controller keeps its own');
  const structure = [
    `  <DDTSource DDTName="${OWN_TYPE}" version="0.01" dateTime="dt#${STAMP}">`,
    '    <structure>',
    ...members.map((line) => `  ${line}`),
    '    </structure>',
    '  </DDTSource>',
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    '<STExchangeFile>',
    `  <fileHeader company="Schneider Automation" product="hsby-conformance" dateTime="date_and_time#${STAMP}" content="Structured source file" DTDVersion="41"></fileHeader>`,
    '  <contentHeader name="hsby" version="0.0.1"></contentHeader>',
    '  <program>',
    `    <identProgram name="${section.name}" type="section" task="MAST"></identProgram>`,
    `    <STSource>${escaped(structuredText(section.statements))}</STSource>`,
    '  </program>',
    '  <dataBlock>',
    ...variables.filter(({ storage }) => storage !== 'own').map(declare),
    ...(members.length > 0 ? [instance] : []),
    '  </dataBlock>',
    ...(members.length > 0 ? structure : []),
    '</STExchangeFile>',
    '',
  ].join('\n');
}
