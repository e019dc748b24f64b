function __stackhaul_suggest
    set -l before (commandline --current-process --cut-at-cursor --tokenize)
    set -l partial (commandline --current-token --cut-at-cursor)
    set -e before[1]
    set -g __stackhaul_found (stackhaul __suggest -- $before ":$partial" 2>/dev/null)
    set -q __stackhaul_found[1]
end
complete --command stackhaul --condition __stackhaul_suggest --no-files --arguments '$__stackhaul_found'
