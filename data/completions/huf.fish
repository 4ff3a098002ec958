# Completes the commands, options and values of huf. File names are left to fish.

set -l commands compress decompress check bits trees compare codes
set -l like_gzip "not __fish_seen_subcommand_from $commands"
set -l converts 'not __fish_seen_subcommand_from check bits trees compare codes'
set -l compresses 'not __fish_seen_subcommand_from decompress check bits trees compare codes'
set -l has_source '__fish_seen_subcommand_from compare codes'
set -l is_check '__fish_seen_subcommand_from check'
set -l is_codes '__fish_seen_subcommand_from codes'

complete -c huf -n 'test (count (commandline -poc)) -eq 1' -f -a "$commands"
complete -c huf -s h -l help

complete -c huf -n $converts -s o -l output -r
complete -c huf -n $converts -s c -l stdout
complete -c huf -n $converts -s f -l force
complete -c huf -n $converts -s q -l quiet
complete -c huf -n $converts -s r -l recursive
complete -c huf -n $converts -s T -l threads -x
complete -c huf -n $compresses -l method -x \
    -a 'classic checked static-fr static-en adaptive blocks-2 blocks-3 blocks-4 best'

complete -c huf -n $like_gzip -s z -l compress
complete -c huf -n $like_gzip -s d -l decompress
complete -c huf -n $like_gzip -s t -l test
complete -c huf -n $like_gzip -s l -l list
complete -c huf -n $like_gzip -s k -l keep
complete -c huf -n $like_gzip -s v -l verbose
complete -c huf -n $like_gzip -s V -l version

complete -c huf -n $is_check -l against -r
complete -c huf -n $is_check -s r -l recursive
complete -c huf -n $is_check -l format -x -a 'text json csv ods'
complete -c huf -n '__fish_seen_subcommand_from bits compare codes' -l text -x
complete -c huf -n $has_source -l weights -r
complete -c huf -n $has_source -l column -x
complete -c huf -n $has_source -l unit -x -a 'byte char word'
complete -c huf -n 'not __fish_seen_subcommand_from compress trees' -l from -x \
    -a 'classic princeton duke texas stanford'
complete -c huf -n '__fish_seen_subcommand_from trees compare codes' -l format -x -a 'text json csv'
complete -c huf -n $is_codes -l format -x -a 'markdown latex dot ods'
complete -c huf -n $is_codes -l block -x -a '1 2 3 4'
complete -c huf -n $is_codes -l rule -x \
    -a 'lightest-left heaviest-left canonical heap minimum-variance shannon-fano given'
complete -c huf -n $is_codes -l show -x -a 'codes working nodes steps reduction message'
complete -c huf -n $is_codes -l code -r
complete -c huf -n $is_codes -l code-alone -r
complete -c huf -n $is_codes -l exercise -x
complete -c huf -n $is_codes -l arity -x -a '2 3 4 5 6 7 8 9 10'
complete -c huf -n $is_codes -l left -x -a '0 1'
complete -c huf -n $is_codes -l baseline -x -a '8 7 shortest'
complete -c huf -n $is_codes -l tree -x
complete -c huf -n $is_codes -l message -x
complete -c huf -n $is_codes -l decode -x
