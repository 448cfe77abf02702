package cli

import (
	"fmt"
	"net"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/web/server"
)

const defaultAddress = "127.0.0.1:4141"

func (a *app) serve() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Explore the games in a browser",
		Long: `Serve the explorer and its JSON API until interrupted. It needs no network.

If the default port is taken, a free one is used. An address that is not a
loopback one lets anyone who can reach it use the explorer. It can also be
published as plain files on any web host; see docs/explorer.md.`,
		Example: `  josephus serve
  josephus serve --addr 127.0.0.1:8080`,
		RunE: func(cmd *cobra.Command, args []string) error {
			in := &invocation{app: a, cmd: cmd, args: args}
			if err := in.noMoreArgs(); err != nil {
				return err
			}
			listener, err := in.listen()
			if err != nil {
				return err
			}
			defer listener.Close()
			greeting := fmt.Sprintf("The explorer is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
			if err := a.out.print(greeting); err != nil {
				return err
			}
			a.grace.Store(int64(server.ShutdownTime + time.Second))
			return server.Serve(cmd.Context(), listener)
		},
	}
	textFlag(cmd, "addr", "listen on `HOST:PORT`; port 0 picks a free one (default "+defaultAddress+")")
	return cmd
}

func (in *invocation) listen() (net.Listener, error) {
	ctx, config := in.cmd.Context(), new(net.ListenConfig)
	if !in.has("addr") {
		if listener, err := config.Listen(ctx, "tcp", defaultAddress); err == nil {
			return listener, nil
		}
		return config.Listen(ctx, "tcp", "127.0.0.1:0")
	}
	address := in.text("addr")
	_, port, err := net.SplitHostPort(address)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	if err != nil {
		return nil, fault.Invalid("%v %s is not a host and a port, such as %s",
			fault.Option("addr"), fault.Quote(address), defaultAddress)
	}
	return config.Listen(ctx, "tcp", address)
}
