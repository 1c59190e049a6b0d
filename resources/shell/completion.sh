# shellcheck shell=bash
# Bash completion for arcscope and arcscope-cli. Commands and options are read from the programs' own help.

_arcscope_words() {
    local program=$1 current=$2 previous=$3
    case $previous in
    -d | --device)
        echo usb net emu
        arcscope-cli devices 2>/dev/null | grep -oE '^(usb|net|emu):[^ ]+'
        ;;
    --mode) echo passive monitor join ;;
    --rate) echo auto 156.25k 312.5k 625k 1.25M 2.5M 5M 10M ;;
    --timeouts) echo 1 4 8 16 ;;
    --signalling) echo backplane dipulse ;;
    --format) echo text csv jsonl ;;
    --link-type) echo 7 129 ;;
    --encoding) echo Shift-JIS GBK Big5 Windows-874 Windows-949 Windows-125{0..8} ;;
    --paper) echo a4 letter ;;
    --leave-out) echo findings charts map nodes incidents method ;;
    firmware) echo import ;;
    config) echo show decode ;;
    --chip) echo com20022 com20020 com20051 ;;
    bacnet) echo read scan ;;
    *)
        local command=()
        [[ $program == *-cli && $COMP_CWORD -gt 1 ]] && command=("${COMP_WORDS[1]}")
        if [[ $current == -* ]]; then
            "$program" "${command[@]}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]*'
        elif [[ $program == *-cli && $COMP_CWORD -eq 1 ]]; then
            "$program" --help | grep -oE '^  [a-z][a-z-]*'
        fi
        ;;
    esac
}

_arcscope() {
    # Bash splits words at the colon of "emu:office", so the line is taken apart here.
    local line=${COMP_LINE:0:COMP_POINT}
    local current=${line##* } before=${line% *}
    mapfile -t COMPREPLY < <(compgen -W "$(_arcscope_words "$1" "$current" "${before##* }")" -- "$current")
    [[ $current != *:* ]] || COMPREPLY=("${COMPREPLY[@]#*:}")
}

complete -o default -F _arcscope arcscope arcscope-cli
