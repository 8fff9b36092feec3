"""Completion scripts for bash, zsh and fish."""

import re
from shlex import quote

from helptext import Command, Option

# Where a function offers nothing, "-o default" has bash offer files, which it also quotes.
BASH = """\
{function}() {{
    local current=$2 previous=$3 options= words=
    [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD - 2]}}
    case {selector} in
{cases}
    esac
    [[ -z $words && $current == -* ]] && words=$options
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F {function} {name}
"""

ZSH_COMMANDS = """\
if (( CURRENT == 2 )); then
    local -a subcommands=({commands})
    _describe command subcommands
    return
fi
shift words
(( CURRENT-- ))
case $words[1] in
{cases}
esac
"""


def bash_case(pattern: str, command: Command) -> str:
    lines = [f"    {pattern})", f"        options={quote(' '.join(n for o in command.options for n in o.names))}"]
    if command.commands:
        lines.append(f"        words=\"{' '.join(inner.name for inner in command.commands)} $options\"")
    for option in command.options:
        for name in option.names if option.choices else []:
            lines.append(f"        [[ $previous == {name} ]] && words={quote(' '.join(option.choices))}")
    return "\n".join([*lines, "        ;;"])


def bash(program: Command) -> str:
    cases = [bash_case("1:*" if program.commands else "*", program)]
    cases += [bash_case(f"*:{command.name}", command) for command in program.commands]
    function = "_" + program.name.replace("-", "_")
    return BASH.format(function=function, selector="$COMP_CWORD:${COMP_WORDS[1]}", cases="\n".join(cases), name=program.name)


def zsh_arguments(options: list[Option]) -> str:
    specs = []
    for option in options:
        action = f"({' '.join(option.choices)})" if option.choices else "_files" if option.takes_path else " "
        summary = re.sub(r"[\[\]:\\]", r"\\\g<0>", option.summary)
        specs += [f"*{name}[{summary}]" + (f":{option.value}:{action}" if option.value else "") for name in option.names]
    return " \\\n        ".join(["_arguments -S", *map(quote, [*specs, "*:file:_files"])])


def zsh(program: Command) -> str:
    body = zsh_arguments(program.options) + "\n"
    if program.commands:
        body = ZSH_COMMANDS.format(
            commands=" ".join(quote(f"{command.name}:{command.summary}") for command in program.commands),
            cases="\n".join(f"{command.name})\n    {zsh_arguments(command.options)}\n    ;;" for command in program.commands),
        )
    return f"#compdef {program.name}\n{body}"


def fish_option(option: Option) -> str:
    words = [f"-l {name[2:]}" if name.startswith("--") else f"-s {name[1:]}" for name in option.names]
    if option.value:
        words.append("-r" if option.takes_path else "-x")
    if option.choices:
        words.append(f"-a {quote(' '.join(option.choices))}")
    return " ".join([*words, "-d", quote(option.summary)])


def fish(program: Command) -> str:
    first = "-n __fish_use_subcommand " if program.commands else ""
    rules = [first + fish_option(option) for option in program.options]
    for command in program.commands:
        rules.append(f"{first}-f -a {command.name} -d {quote(command.summary)}")
        rules += [f"-n '__fish_seen_subcommand_from {command.name}' {fish_option(option)}" for option in command.options]
    return "".join(f"complete -c {program.name} {rule}\n" for rule in rules)
