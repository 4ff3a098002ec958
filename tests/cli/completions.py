"""Each shell completes what `huf --help` lists, and nothing that huf refuses."""

import os
import re
import subprocess

from common import METHODS, PATIENCE, SOURCE, FolderTest, huf, main, need

FOLDER = SOURCE / "data/completions"
COMMANDS = {"compress", "decompress", "check", "bits", "trees", "compare", "codes"}

BASH = """source "$0/huf.bash"
    IFS=' ' read -ra COMP_WORDS <<<"$1"
    [[ $1 == *' ' ]] && COMP_WORDS+=('')
    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    _huf
    printf '%s\\n' "${COMPREPLY[@]}"
"""

# zsh completes only in a terminal. There, compadd is made to write its matches to a file.
ZSH = """zmodload zsh/zpty
    zpty shell zsh -f
    zpty -w shell "fpath=(${(q)0} \\$fpath); autoload -U compinit; compinit -u -D"
    zpty -w shell 'compadd() {
        local -a found; [[ " $* " == *" -"[ODA]" "* ]] || builtin compadd -O found "$@"
        print -rl -- $found >>matches; builtin compadd "$@" }; comppostfuncs=(exit)'
    zpty -w shell "$1"$'\\t'
    while zpty -r shell line; do :; done
    cat matches; rm matches
"""


class Completions(FolderTest):
    def check(self, command):
        def complete(line):
            result = subprocess.run([*command, line], capture_output=True, text=True, check=True,
                                    env=dict(os.environ, HOME=str(self.folder)), timeout=PATIENCE)
            return {word.rstrip("=") for word in result.stdout.split()}

        self.assertEqual(complete("huf "), COMMANDS)
        self.assertEqual(complete("huf compress --method "), set(METHODS))
        self.assertEqual(complete("huf -k --method "), set(METHODS))
        self.assertEqual(complete("huf codes --rule c"), {"canonical"})

        offered = set()
        for start in [[], *([name] for name in COMMANDS)]:
            options = complete(" ".join(["huf", *start, "--"]))
            offered |= options
            for option in options:
                self.assertNotIn(b"no option", huf(*start, option).stderr)
        self.assertEqual(offered,
                         set(re.findall(r"--[a-z][a-z-]*", huf("--help").stdout.decode())))

    def test_bash(self):
        self.check(["bash", "-c", BASH, FOLDER])

    def test_zsh(self):
        need("zsh")
        self.check(["zsh", "-fc", ZSH, FOLDER])

    def test_fish(self):
        need("fish")
        self.check(["fish", "--no-config", "-c", "source $argv[1]; complete -C $argv[2]",
                    FOLDER / "huf.fish"])


main()
