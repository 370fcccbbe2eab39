// Command picture takes the README's picture of the console: it runs some demos
// on a real machine, and paints a simulated screen of it as a PNG file.
package main

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"log"
	"os"
	"strings"
	"time"

	"github.com/gdamore/tcell/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"u1108/algol"
	"u1108/cmd/u1108/internal/room"
	"u1108/devices/console"
	"u1108/exec8"
	"u1108/images/hostfile"
)

const (
	columns, rows         = 164, 42
	cellWidth, cellHeight = 9, 17
	typeSize, baseline    = 15, 14
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: picture FILE.png")
	}
	screen := tcell.NewSimulationScreen("")
	if err := pose(screen); err != nil {
		log.Fatal(err)
	}
	if err := paint(screen, os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

// noFiles makes the console an operator's and not a kiosk. No key is pressed, so it is never called.
type noFiles struct{ console.Host }

// pose runs the room until the ripples are coming off the printer, with other runs at work.
func pose(screen tcell.SimulationScreen) error {
	machine, err := room.New(exec8.Config{
		CPUs: 3, Start: time.Date(1970, time.March, 9, 14, 20, 0, 0, time.UTC),
		Languages: algol.Processors(), Library: algol.Library,
	}, 4, nil)
	if err = errors.Join(err, screen.Init()); err != nil {
		return err
	}
	screen.SetSize(columns, rows)
	panel := machine.Panel()
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	go func() { _ = machine.Run(ctx) }() // it has no files to close
	desk := console.New(screen, panel, console.Options{Host: noFiles{}})
	for _, demo := range []string{"ripples", "sharing", "orbit"} {
		panel.Play(demo)
	}
	for ; ctx.Err() == nil; time.Sleep(5 * time.Millisecond) {
		desk.Refresh()
		if strings.Contains(row(screen, 2)+row(screen, 3), "   INTERFERENCE") {
			return nil
		}
	}
	return errors.New("the ripples never reached the top of the screen")
}

func row(screen tcell.Screen, y int) (text string) {
	for x := range columns {
		char, _, _ := screen.Get(x, y)
		text += char
	}
	return text
}

func paint(screen tcell.Screen, path string) error {
	typeface, err := opentype.Parse(gomono.TTF)
	if err != nil {
		return err
	}
	face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: typeSize, DPI: 72})
	if err != nil {
		return err
	}
	picture := image.NewRGBA(image.Rect(0, 0, columns*cellWidth, rows*cellHeight))
	for y := range rows {
		for x := range columns {
			char, style, _ := screen.Get(x, y)
			ink, ground, _ := style.Decompose()
			cell := image.Rect(0, 0, cellWidth, cellHeight).Add(image.Pt(x*cellWidth, y*cellHeight))
			draw.Draw(picture, cell, uniform(ground), image.Point{}, draw.Src)
			pen := font.Drawer{Dst: picture, Src: uniform(ink), Face: face, Dot: fixed.P(cell.Min.X, cell.Min.Y+baseline)}
			pen.DrawString(strings.ReplaceAll(char, "╌", "-")) // which the typeface lacks
		}
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		return err
	}
	return hostfile.Write(path, file.Bytes())
}

func uniform(c tcell.Color) image.Image {
	r, g, b := c.RGB()
	return image.NewUniform(color.RGBA{uint8(r), uint8(g), uint8(b), 255})
}
