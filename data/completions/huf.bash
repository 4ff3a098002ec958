# Completes the commands, options and values of huf. File names are left to bash.
# shellcheck shell=bash

_huf() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
    local convert='--output --stdout --force --quiet --recursive --threads'
    local source='--text --weights --column --unit --format --from'

    # Bash cuts --method=best into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    case $previous in
    --method) choices='classic checked static-fr static-en adaptive blocks-2 blocks-3 blocks-4 best' ;;
    --format)
        choices='text json csv'
        [[ ${COMP_WORDS[1]} == codes ]] && choices+=' markdown latex dot ods'
        [[ ${COMP_WORDS[1]} == check ]] && choices+=' ods'
        ;;
    --from) choices='classic princeton duke texas stanford' ;;
    --show) choices='codes working nodes steps reduction message' ;;
    --unit) choices='byte char word' ;;
    --block) choices='1 2 3 4' ;;
    --arity) choices='2 3 4 5 6 7 8 9 10' ;;
    --left) choices='0 1' ;;
    --baseline) choices='8 7 shortest' ;;
    --rule) choices='lightest-left heaviest-left canonical heap minimum-variance shannon-fano given' ;;
    esac

    if [[ -z $choices && $word == -* ]]; then
        case ${COMP_WORDS[1]} in
        compress) choices="$convert --method" ;;
        decompress) choices="$convert --from" ;;
        check) choices='--against --format --from --recursive' ;;
        bits) choices='--text --from' ;;
        trees) choices=--format ;;
        compare) choices=$source ;;
        codes)
            choices="$source --block --rule --show --code --message --decode --tree"
            choices+=' --arity --left --baseline --code-alone --exercise'
            ;;
        *) choices="$convert --method --from --compress --decompress --test --list --keep --verbose --version" ;;
        esac
        choices+=' --help'
    elif ((COMP_CWORD == 1)); then
        choices='compress decompress check bits trees compare codes'
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _huf huf
