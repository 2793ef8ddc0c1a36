# shellcheck shell=bash
# Bash completion for datumpipe's tools, which list their own words. It is installed once under each
# tool's name.

_datumpipe() {
    local typed=${COMP_LINE:0:COMP_POINT} word
    typed=${typed##*[[:space:]]}
    COMPREPLY=()
    while read -r word; do
        if [[ $word != "$typed"* ]]; then
            continue
        elif [[ $typed != *=* ]]; then
            [[ $word == *=?* ]] || COMPREPLY+=("$word")
        elif [[ $word != *= ]]; then
            # Bash replaces only what follows the =.
            [[ $COMP_WORDBREAKS != *=* ]] || word=${word#*=}
            COMPREPLY+=("$word")
        fi
    done < <([[ -z $typed ]] || "$1" --words 2>/dev/null)
    if [[ $typed != *=* && $typed != -* ]]; then
        while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$typed")
        [[ ${COMPREPLY[*]} == *=* ]] || COMPREPLY=()
    fi
    [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null || true
}

# With no reply, bash completes file names.
complete -o default -F _datumpipe "${BASH_SOURCE[0]##*/}"
